import Card from "./card"

<Card title="A & B" />

const page = (
  <ui.Panel {...props} data-id='7' /* inline */ style={{ a: { b: 1 } }} // to the end
    hidden>
    wait while loading &amp; Q & A<br />
    {items.map((item) => <li key={item.id}>{item.size < 3 && "small"}</li>)}
    <>{/* nothing */}</>
  </ui.Panel>
);

<!-- it's not JSX -->
<Row /> <Row />
const db = connect(<your-url>);
