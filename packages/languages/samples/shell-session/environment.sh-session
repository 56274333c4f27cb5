$ cmd
(env)> pip list
nothing here
