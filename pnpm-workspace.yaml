packages:
  - packages/*
  - bench
  - test

onlyBuiltDependencies:
  - esbuild
