$ npm install --save-dev <package> &&
  npm test
Couldn't find 3 files, if any
# Then:
$ echo "unfinished ${na
