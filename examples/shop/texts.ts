// The words on the pages. Those in the URLs are in locale/*.po.

const en = {
  teas: "Our teas",
  about: "About us",
  story: "Six loose-leaf teas, packed in bags of 100 grams.",
  edit: "Edit",
  name: "Name",
  price: "Price in euros",
  save: "Save",
  invalid: "Give a name, and a price above zero.",
  missing: "There is no such page.",
  language: "Language",
};

type Texts = typeof en;

export const TEXTS: Record<string, Texts> = {
  en,
  nl: {
    teas: "Onze thee",
    about: "Over ons",
    story: "Zes soorten losse thee, in zakjes van 100 gram.",
    edit: "Bewerken",
    name: "Naam",
    price: "Prijs in euro's",
    save: "Opslaan",
    invalid: "Vul een naam in, en een prijs boven nul.",
    missing: "Deze pagina bestaat niet.",
    language: "Taal",
  },
  fr: {
    teas: "Nos thés",
    about: "À propos",
    story: "Six thés en vrac, en sachets de 100 grammes.",
    edit: "Modifier",
    name: "Nom",
    price: "Prix en euros",
    save: "Enregistrer",
    invalid: "Indiquez un nom et un prix supérieur à zéro.",
    missing: "Cette page n'existe pas.",
    language: "Langue",
  },
  de: {
    teas: "Unsere Tees",
    about: "Über uns",
    story: "Sechs lose Tees, in Beuteln zu 100 Gramm.",
    edit: "Bearbeiten",
    name: "Name",
    price: "Preis in Euro",
    save: "Speichern",
    invalid: "Geben Sie einen Namen und einen Preis über null an.",
    missing: "Diese Seite gibt es nicht.",
    language: "Sprache",
  },
};
