export default {
  commands: { 'debug-adapter': 'Debug Java programs from any editor, over the Debug Adapter Protocol' },
  bundles: [{ entries: { adapter: 'src/adapter/main.ts', run: 'src/launch/terminal-runner.ts' } }],
};
