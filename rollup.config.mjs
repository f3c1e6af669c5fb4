import typescript from '@rollup/plugin-typescript';

export default {
  input: ['src/core/index.ts'],
  treeshake: false,
  output: { dir: 'dist/lib', preserveModules: true, preserveModulesRoot: 'src' },
  plugins: [typescript({ noEmitOnError: true })],
};
