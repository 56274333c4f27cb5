packages:
  - packages/*
  - bench
  - test

onlyBuiltDependencies:
  - esbuild

verifyDepsBeforeRun: install
