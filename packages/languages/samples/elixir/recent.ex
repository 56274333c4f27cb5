options = [{:"x-id", :'y-id'}, "max-age": 2, 'a b': 1..9//2]
page = ~HTML"<p>"
