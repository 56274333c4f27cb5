$ npm install --save-dev <package> &&
  npm test
Couldn't find 3 files, if any
$ for n in 1 2; do
>   while read -r line; do echo; done
> done \
> <list
# Then:
$ echo "unfinished ${na
