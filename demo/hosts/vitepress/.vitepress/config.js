export default {
  title: 'zmatch in VitePress',
  base: '/vitepress/dist/',
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === 'stub-matcher' } } },
  themeConfig: { search: { provider: 'local' } },
};
