"""From a consumption to ranked bills. No I/O. templates/assets/billing/ does the same in the browser."""
