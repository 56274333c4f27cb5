#!/usr/bin/env bash
set -euo pipefail # it's strict
if ! test $# = 3; then echo done a#b \# "${#list[@]} ${f##*/} ${x:-'}'\}}"; fi
LANG=C sudo apt-get install --yes if=x \
  for-you 2>&1 | 7z a 'C:\' $'it\'s' && exit 1
deploy() { local -a all=(one "two" # both
  ); count+=1; }
function stop { return; }
for file in *.@(png|jpg); do echo "\$ $file: $(basename "$file" ")") `date` $((1 << 2))"; done
(( n = 16#ff * (n + $1), n++ )) || true
[[ $a =~ ^[[:alpha:]]+(x|y)#$ && b > c ]] && diff <(ls) old $((2)) `pwd`
kind=$(case "$1" in
  start|up) echo case ;; # first
  (*) run false ;&
esac)
curl `# quietly` \
  https://example.com/?a=1#top <<< "$kind"
cat <<-EOF | grep x # filtered
	We're in $HOME, "$(pwd)" # text
	EOF
cat <<A <<'B'
one
A
$literal
  B
B
echo "two
lines"
git commit a\ #b -m "$(cat <<-\END
  `kept` it's
  END)"
echo 'and
more'
for arg do shift; done
[ -f "$1" -a x = y ] && \
  export TOKEN=<your app's token> NAME={{ join "," }} list[0]=1 OTHER
echo it's "${{ secrets.KEY }} {{ x }}" "${x:-it's}"
cat <<'A' <<-B <<-"C" <<D
A
B
C
D
case unfinished
