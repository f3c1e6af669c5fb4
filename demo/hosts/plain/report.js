document.addEventListener('zmatch-change', ({ detail: { load } }) => {
  document.querySelector('output').value = `R = ${load.re}, X = ${load.im}`;
});
