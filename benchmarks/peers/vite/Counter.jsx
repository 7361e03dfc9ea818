import { useState } from "react";

export default function Counter() {
  const [count, setCount] = useState(0);
  return (
    <main>
      <h1>markup0</h1>
      <button onClick={() => setCount(count + 1)}>Clicks: {count}</button>
    </main>
  );
}
