// Leads from an old address to the new one. The page's own refresh would drop the part after #.
location.replace(`${document.currentScript?.dataset.to}${location.hash}`);
