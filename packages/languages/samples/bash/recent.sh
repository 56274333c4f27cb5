today=${ date +%F; }
echo "${| REPLY=$today; }"
