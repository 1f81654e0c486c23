# The page on which a supplier checks a price list. Findings and questions come from the engine.
nav:
  check-list: Check a price list
check-list:
  description: For suppliers. Find out whether your price list is within the maximum prices before you publish it. There is nothing to install.
  drop: Drop your price list and your price decision here
  choose: Choose files
  formats: A list from Excel or Word, or as PDF or CSV. The decision and its amendments as PDF. If you have a guide with earlier answers, add that too.
  chosen: Chosen files
  private: Your files never leave your computer.
  private_how: The check runs in your browser. We neither send nor store your prices, your answers or the names of your files.
  example: No file at hand? Try a fictional example
  reset: Start again
  cancel: Cancel
  needs_script: The check runs in your browser, so it needs JavaScript.
  'off': On this copy of the site, checking a list in the browser is turned off.
  off_link: You can check it with a command on your own computer.
  for_household: Are you a customer who wants to check a bill?
  licences: Licences of the programs used
  invitation: Are you a supplier?
  invitation_link: Check your price list in your browser
browser:
  list:
    progress:
      loading: Downloading the check into your browser. This happens once, and you can choose your files meanwhile.
      starting: Getting the check ready…
      checking: Checking…
    role:
      list: Price list
      decision: Decision
      guide: Guide
      scan: Scan
    which_role: What is the file “{name}”?
    remove: Remove
    headline:
      within: The list is within the maximum prices.
      over: The list is over a maximum price.
      invalid: The list has errors.
      waiting: We need your answer to give a verdict.
      unverified: Not all of the list can be verified.
      scan: A scan cannot be read here.
    headline_of_many:
      within: Every list is within the maximum prices.
      over: At least one list is over a maximum price.
      invalid: At least one list has errors.
      waiting: We need your answer to give a verdict.
      unverified: At least one list cannot be fully verified.
      scan: One of the files is a scan, which cannot be read here.
    advice:
      within: See below whether we read your prices rightly, and what we did not check.
      warned: But there are warnings below. Read them before you publish.
      over: Below you see where and by how much. Correct the price and choose the file again.
      invalid: Until they are corrected, we cannot say whether the prices are lawful. Choose the corrected file again.
      waiting: There is something that we did not understand, and we will not guess. The check runs again after each answer.
      unverified: We hold no decision for some of its days or prices. Add your price decision above, with its amendments.
      scan: Prices read from a picture cannot be trusted. Use the file that it was made from, or transcribe the scan with the command “cenostrop import” and compare the result with the original.
      role: We cannot be sure from its content. Choose above, beside its name.
      no_list: The files that you have chosen stay.
      refused: If the trouble is in a decision, you can remove it above. The list is then held to the decisions in our catalogue.
    badge:
      within: Within
      over: Over
      invalid: Has errors
      waiting: Needs an answer
      unverified: Unverified
      scan: Scan
    no_list: Now add your price list.
    unchecked: Nothing was checked.
    unreliable: Do not rely on this result.
    example_note: This is a fictional example. The supplier, its decision and its prices do not exist.
    about_command: How to use the cenostrop command
    too_large: The file “{name}” is larger than the limit of {limit} MiB. Save it without pictures, or with only the pages that have prices, and choose your files again.
    too_many: Choose at most {limit} files at once.
    unopened: The file “{name}” cannot be opened. If it is a folder, choose the files in it.
    stopped:
      cancelled: You cancelled the check.
      time: The check took longer than {seconds} seconds, so we stopped it. Try a smaller file, or the cenostrop command.
      memory: The check ran out of memory. One of the files is too large or is damaged. Try a smaller file, or the cenostrop command.
      died: The check stopped unexpectedly. Your files are untouched. Try again, and if it happens again, use the cenostrop command.
      start: The check could not start in this browser. It may be old, or have WebAssembly turned off. Try a current Edge, Chrome or Firefox.
    retry: Try again
    detail: Technical details
    warning: A warning.
    warnings:
      one: '{count} warning'
      other: '{count} warnings'
    items:
      one: '{count} item'
      other: '{count} items'
    show_place: Show in the table ({place})
    more_findings:
      one: The report has {count} more finding.
      other: The report has {count} more findings.
    more_questions:
      one: '{count} more question follows.'
      other: '{count} more questions follow.'
    why_asked: Why we ask
    type_day: Type the day, such as 2027-01-01
    type_ico: Type the IČO, or add your decision above
    type_other: Type your answer
    use: Confirm
    your_answers: Your answers
    change: Change
    prices: Prices without VAT, beside the lowest maximum on the list's days
    over_elsewhere: This table does not show every excess. Surcharges and prices in notes are in the findings above.
    your_price: Your price
    maximum: Maximum
    margin: Margin
    facts:
      read_as: Read as
      held_to: Held to
      guided: By the guide
      set_aside: Not checked
    as_read: How we read {name}
    sheet: Sheet {name}
    more_rows:
      one: '{count} more row was read and is not shown here.'
      other: '{count} more rows were read and are not shown here.'
    decision: Your decision {number}
    compare_decision: This is what we read from it. Nobody else has compared it with the original, so please do.
    maximums: 'Maximum prices without VAT: {customers}'
    origin: Read from
    confirm: Does this match your decision?
    agrees: Yes, it matches
    differs: No, something differs
    own:
      unconfirmed: The result holds only if we read your decision rightly.
      compare: Compare with the original
      confirmed: You have confirmed that we read the decision rightly.
      disputed: We misread the decision. Transcribe it with the command “cenostrop import”, correct the result, and choose that here in place of the original.
    keep:
      title: Downloads
      report: Download the report
      report_hint: To print or file. It has every price and finding, and the fingerprint of each file.
      report_file: price-list-check-{day}.html
      guide: Download the guide with your answers
      guide_hint: Next time choose {name} along with your list, and we will not ask the same again.
      automatic: The same check automatically (for your IT)
      workflow: On GitHub, save these lines as {name} in the repository that holds these files and the guide.
      download: Download {name}
      command: 'In another CI, or on a command line:'
