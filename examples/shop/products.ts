// The stock. It lives in memory, so edits last until the server stops.

export interface Product {
  readonly id: number;
  readonly colour: string;
  name: string;
  price: number;
}

export const products: Product[] = [
  { id: 1, name: "Sencha", price: 8.5, colour: "#9db35c" },
  { id: 2, name: "Assam", price: 6.9, colour: "#a8552b" },
  { id: 3, name: "Rooibos", price: 5.75, colour: "#c2452d" },
  { id: 4, name: "Oolong", price: 11.2, colour: "#d39a3c" },
  { id: 5, name: "Matcha", price: 19, colour: "#5b9142" },
  { id: 6, name: "Pu-erh", price: 14.4, colour: "#5e3324" },
];
