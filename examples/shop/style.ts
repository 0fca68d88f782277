export const STYLE = `
  * { box-sizing: border-box }
  body { margin: 0; background: #faf6ee; color: #2c2a24; font: 17px/1.5 system-ui, sans-serif }
  a { color: inherit; text-decoration: none }
  a:hover { text-decoration: underline }
  header, main { max-width: 56rem; margin: auto; padding: 1.25rem }
  header { display: flex; flex-wrap: wrap; gap: .75rem 1.5rem; align-items: baseline; border-bottom: 1px solid #e4dcc9 }
  h1, .brand { font-family: Georgia, serif; font-weight: 400 }
  h1 { margin: .75rem 0 1.5rem; font-size: 2.25rem; overflow-wrap: anywhere }
  .brand { color: #35603a; font-size: 1.6rem }
  nav { display: flex; margin-left: auto; font-size: .85rem }
  nav a { padding: .25rem .7rem; border-radius: 1rem; text-transform: capitalize }
  nav a[aria-current=true], .button { background: #35603a; color: white }
  .shelf { display: grid; grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr)); gap: 1.25rem }
  .card { overflow: hidden; border-radius: .75rem; background: white; box-shadow: 0 1px 4px #0002 }
  .card p { display: flex; justify-content: space-between; gap: 1rem; margin: .8rem 1rem }
  .cup { display: block; width: 100%; background: #efe8d6 }
  .detail { display: grid; grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr)); gap: 2rem; align-items: start }
  .detail .cup { border-radius: .75rem }
  .price { margin: 0 0 1rem; font-size: 1.75rem }
  .button { display: inline-block; padding: .55rem 1.4rem; border: 0; border-radius: .5rem; font: inherit; cursor: pointer }
  label { display: block; margin-bottom: 1rem }
  input { width: 100%; padding: .5rem .7rem; border: 1px solid #b9af97; border-radius: .5rem; font: inherit }
  [role=alert] { margin-top: 0; color: #a3281a }
`;
