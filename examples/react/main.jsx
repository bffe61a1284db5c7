import 'pocketcase';
import { hook } from 'pocketcase/hook';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Game() {
  const [scene] = useState(hook);
  const [presses, setPresses] = useState(0);
  const count = () => setPresses((n) => n + 1);
  return (
    <>
      <pocket-case theme="pink" scene={scene} onbuttondown={count} />
      <p>Presses: {presses}</p>
    </>
  );
}

createRoot(document.querySelector('#root')).render(
  <StrictMode>
    <Game />
  </StrictMode>,
);
