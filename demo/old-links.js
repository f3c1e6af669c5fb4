// Links to the course's chapters may name this page. An anchor that is not here is sent on.
function sendOn() {
  const id = location.hash.slice(1);
  if (id && !document.getElementById(id)) location.replace(`course.html#${id}`);
}

addEventListener('hashchange', sendOn);
sendOn();
