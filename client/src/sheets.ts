// Packs a practice sheet into a link to the web page, or into a copy of that page.
import { packed } from './packing';

/** Matches `<script type="text/plain" id="sheet">K0ss</script>`, which the page has empty. */
const SHEET_IN_PAGE = /(<script type="text\/plain" id="sheet">)[\w-]*(?=<\/script>)/;

export async function sheetLink(address: string, sheet: string): Promise<string> {
  return `${address.replace(/#.*/, '')}#p1=${await packed(sheet)}`;
}

/** A page that opens on the sheet. */
export async function sheetPage(page: string, sheet: string): Promise<string> {
  const data = await packed(sheet);
  return page.replace(SHEET_IN_PAGE, (_, opening: string) => opening + data);
}
