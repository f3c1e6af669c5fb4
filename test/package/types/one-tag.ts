import 'zmatch/l-network';

const network = document.createElement('l-network');
network.eSeries = 'E24';
network.addEventListener('zmatch-change', ({ detail }): number => detail.load.re);

// @ts-expect-error A tag that is not imported is not registered, and so not typed.
document.createElement('stub-matcher').stubs = 2;
