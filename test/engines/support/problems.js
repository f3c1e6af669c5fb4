// Gathers a page's errors in the page itself, since WebDriver does not report them.
window.problems = [];
addEventListener('error', ({ message }) => window.problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));
addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
  window.problems.push(`${violatedDirective} refused ${blockedURI}`),
);
