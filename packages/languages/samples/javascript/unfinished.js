const name = "not closed
function open() { call(1, }
const pattern = /[a-
let after = `still ${open
