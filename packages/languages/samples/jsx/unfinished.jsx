function List() {
  return <ul><li>text
}
const a = (<input value="x");
const b = <p <b>bold</b>;
