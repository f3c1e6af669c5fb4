// The theme switch. It runs before the page is drawn, so that a choice made on the last page holds without a flash.
(() => {
  const KEY = 'zmatch-theme';
  const { dataset } = document.documentElement;

  function withStorage(use) {
    try {
      return use(sessionStorage);
    } catch {
      // Where storage is blocked, a choice lasts for one page.
      return undefined;
    }
  }

  function restore() {
    dataset.theme = withStorage((storage) => storage.getItem(KEY)) ?? dataset.theme ?? '';
    const menu = document.querySelector('#theme');
    if (menu) menu.value = dataset.theme;
  }

  document.addEventListener('change', ({ target }) => {
    if (target.id !== 'theme') return;
    dataset.theme = target.value;
    withStorage((storage) => storage.setItem(KEY, target.value));
  });
  addEventListener('pageshow', restore);
  restore();
})();
