> npm start
listening
> npm test
$ paste <<'A B' <<C <<-'D' <<-E <<'F'
> raw $one
> A B
> cooked $two
> C
>   D
>   E
> F
$ cat <<-'G'
>   raw $three
>   G
$ cat <<-H
>   cooked $four
>   H
$ pwd
/home/ada
