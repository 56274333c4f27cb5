> npm start
listening
> npm test
