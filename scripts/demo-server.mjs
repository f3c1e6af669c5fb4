// The configuration behind `npm start`. PORT picks the port; without it, the first free one from 8000.
export default {
  rootDir: '.',
  hostname: 'localhost',
  port: Number(process.env.PORT) || undefined,
  clearTerminalOnReload: false,
  middleware: [(context, next) => (context.path === '/' ? context.redirect('/demo/') : next())],
};
