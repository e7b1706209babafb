/** Blue against orange carries the verdict, and never alone: each colour has a word or a shape beside it. */
export const PALETTE = `
:root {
  color-scheme: light dark;
  --paper: #f5f5f2; --card: #ffffff; --ink: #1c2329; --muted: #56616b; --line: #d5d9dc; --quote: #a3acb4;
  --accent: #145c9e; --accent-wash: #e7f0f9; --alarm: #ab3c00; --alarm-wash: #fdeee3; --signal: #e8b100;
  --c0: #1467b3; --c1: #0a7a60; --c2: #a1398a; --c3: #826400; --c4: #5b4bc4; --c5: #3d5563;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #12161a; --card: #1b2127; --ink: #e6e9ec; --muted: #a3aeb8; --line: #38424b; --quote: #66727d;
    --accent: #82b9ee; --accent-wash: #1d3145; --alarm: #ffa66e; --alarm-wash: #3a271b; --signal: #d9ae2b;
    --c0: #72b4f2; --c1: #58cfae; --c2: #eb96d6; --c3: #dcc05a; --c4: #b0a6fa; --c5: #b5c7d1;
  }
}
`;
