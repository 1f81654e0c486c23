failure:
  connection: The site cannot be reached. Check your connection and reload the page.
  interrupted: A part of this page did not load. Reload the page.
  missing: The server did not supply a file that this page needs. Try again later.
  replaced: The site has been updated since this page was loaded. Reload the page.
  browser: This browser is too old for parts of this page, or has features turned off. Update it or try another.
  fault: This page has a fault of ours. Please report it to us.
