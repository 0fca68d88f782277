import { html } from "hono/html";
import type { Handlers } from "waytrie/fetch";
import type { Shop, Visit } from "./context.ts";
import { guides } from "./guides.ts";
import { type Html, page } from "./layout.ts";
import { type Product, products } from "./products.ts";
import type { ShopRouter } from "./routes.ts";
import { TEXTS } from "./texts.ts";

function productOf({ params }: Visit<{ id: string }>): Product | undefined {
  return products.find(({ id }) => `${id}` === params.id);
}

function priceOf({ price }: Product, locale: string): string {
  return price.toLocaleString(locale, { style: "currency", currency: "EUR" });
}

function cup({ colour }: Product): Html {
  return html`<svg class="cup" viewBox="0 0 160 100" aria-hidden="true">
    <circle cx="80" cy="52" r="41" fill="#0001"/><circle cx="80" cy="50" r="40" fill="#fbf9f4"/>
    <rect x="100" y="45" width="26" height="10" rx="5" fill="white" stroke="#0002"/>
    <circle cx="80" cy="50" r="29" fill="white" stroke="#0002"/><circle cx="80" cy="50" r="24" fill="${colour}"/>
  </svg>`;
}

function listProducts(visit: Visit): Promise<Response> {
  const { attrs, path } = visit;
  const texts = TEXTS[attrs.locale];
  const cards = products.map(
    (product) => html`<a class="card" href="${path("product.show", { id: product.id })}">
      ${cup(product)}<p><strong>${product.name}</strong> ${priceOf(product, attrs.locale)}</p></a>`,
  );
  const reading = guides
    .flatMap((guide) => guide[attrs.locale] ?? [])
    .map(({ slug, title }) => html`<p><a href="${path("guide", { slug })}">${title} →</a></p>`);
  return page(visit, texts.teas, html`<div class="shelf">${cards}</div>${reading}`);
}

function showProduct(visit: Visit<{ id: string }>): Promise<Response> {
  const product = productOf(visit);
  if (!product) return notFound(visit);
  const { attrs, path } = visit;
  const texts = TEXTS[attrs.locale];
  const body = html`<div class="detail">${cup(product)}<div>
    <p class="price">${priceOf(product, attrs.locale)} <small>/ 100 g</small></p>
    <a class="button" href="${path("product.edit", { id: product.id })}">${texts.edit}</a>
  </div></div>`;
  return page(visit, product.name, body);
}

/** `refused` is what the visitor sent, to show again. */
function editProduct(visit: Visit<{ id: string }>, refused?: FormData): Promise<Response> {
  const product = productOf(visit);
  if (!product) return notFound(visit);
  const { attrs, path } = visit;
  const texts = TEXTS[attrs.locale];
  const body = html`<div class="detail">${cup(product)}
    <form method="post" action="${path("product.update", { id: product.id })}">
      ${refused && html`<p role="alert">${texts.invalid}</p>`}
      <input type="hidden" name="_method" value="PATCH">
      <label>${texts.name} <input name="name" required value="${refused?.get("name") ?? product.name}"></label>
      <label>${texts.price}
        <input name="price" required type="number" min="0.01" step="0.01" value="${refused?.get("price") ?? product.price}">
      </label>
      <button class="button">${texts.save}</button>
    </form></div>`;
  return page(visit, `${texts.edit}: ${product.name}`, body, refused ? 422 : 200);
}

async function updateProduct(visit: Visit<{ id: string }>): Promise<Response> {
  const product = productOf(visit);
  if (!product) return notFound(visit);
  const form = await visit.request.formData().catch(() => new FormData());
  const name = `${form.get("name") ?? ""}`.trim();
  const price = Number(form.get("price"));
  if (!name || !Number.isFinite(price) || price <= 0) return editProduct(visit, form);
  Object.assign(product, { name, price });
  const location = visit.path("product.show", { id: product.id });
  return new Response(null, { status: 303, headers: { location } });
}

function showGuide(visit: Visit<{ slug: string }>): Promise<Response> {
  const { attrs, params } = visit;
  const guide = guides.map((each) => each[attrs.locale]).find((each) => each?.slug === params.slug);
  return guide ? page(visit, guide.title, html`<p>${guide.text}</p>`) : notFound(visit);
}

function about(visit: Visit): Promise<Response> {
  const texts = TEXTS[visit.attrs.locale];
  return page(visit, texts.about, html`<p>${texts.story}</p>`);
}

export function notFound(visit: Visit): Promise<Response> {
  const { attrs, path } = visit;
  const texts = TEXTS[attrs.locale];
  return page(
    visit,
    texts.missing,
    html`<a class="button" href="${path("home")}">${texts.teas}</a>`,
    404,
  );
}

export const handlers: Handlers<ShopRouter, Shop> = {
  home: listProducts,
  about,
  guide: showGuide,
  "product.show": showProduct,
  "product.edit": (visit) => editProduct(visit),
  "product.update": updateProduct,
};
