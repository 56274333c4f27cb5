Last login: it's been a while
# Install it first
$ npm run build -- --watch # again
> app@1.0.0 build
done in 3s, if that's fine
  % Total    % Received
######## 100%
% ls \
> -l |
> wc
❯ git commit -m "one
> two"
(venv) $ cat <<END >notes
> it's $HOME
> END
ada@box:~/my app$ for n in 1 2
> do if true; then echo $n; fi
> done
> output
[root@box etc]# case $1 in
> a) echo in ;;
> esac
ada@mac app % greet() {
  echo hello
}
hello
/app # echo 'never closed
bash-5.2$ case x in x) ls; esac
➜  app git:(main) ✗ pwd
  ➜  Local: http://localhost:5173/
mac:app ada$ sleep 1 &
[1] 512
# apt install jq
C:\Program Files>dir C:\ /s "a b" ^
More? %TEMP% > list
Volume isn't labelled
PS C:\app> Get-Item -Path 'x' | Out-Host # shown
PS> $n = 1
$
