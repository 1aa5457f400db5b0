import { expect, test } from "@playwright/test";
import type { Browser, ElementHandle, Page } from "puppeteer-core";
import type { Entries } from "./applications";
import { DESKTOP, PHONE } from "./audit";
import { isHydrated, recordHydration } from "./hydration";

/** A Firefox tab with cookies of its own, used with real clicks and keys. */
export class FirefoxTab {
  /** What no page may do, as in `guard.ts`. Firefox reports a CSP violation as an uncaught error. */
  readonly faults: string[] = [];

  private constructor(
    readonly page: Page,
    private readonly baseUrl: string,
  ) {
    page.on("pageerror", (error) => this.faults.push(`uncaught: ${error}`));
    page.on("console", (message) => {
      if (["error", "warn"].includes(message.type()))
        this.faults.push(`console ${message.type()}: ${message.text()}`);
    });
    page.on("response", (response) => {
      if (response.status() >= (response.url().includes("/assets/") ? 400 : 500))
        this.faults.push(`status ${response.status()}: ${response.url()}`);
    });
  }

  static async create(browser: Browser, baseUrl: string): Promise<FirefoxTab> {
    // In a window of its own, because Firefox slows down a tab that is behind another.
    const page = await (await browser.createBrowserContext()).newPage({ type: "window" });
    page.setDefaultTimeout(15_000);
    await page.setViewport(DESKTOP);
    await page.evaluateOnNewDocument(recordHydration);
    return new FirefoxTab(page, baseUrl);
  }

  async open(url: string): Promise<void> {
    await this.page.goto(new URL(url, this.baseUrl).href);
    await this.hydrated();
  }

  /** Waits for the page or step with this title, ready for use. */
  async arriveAt(title: string): Promise<void> {
    await this.expectTexts("h1", [title]);
    await this.hydrated();
  }

  /** Waits until the visible elements are as many as `expected`, and each has its text. */
  async expectTexts(selector: string, expected: (string | RegExp)[]): Promise<void> {
    const matchers = expected.map((it) => (it instanceof RegExp ? expect.stringMatching(it) : it));
    await retry(async () => {
      const texts = await this.page.evaluate(
        (selector) =>
          [...document.querySelectorAll<HTMLElement>(selector)]
            .filter((element) => element.checkVisibility())
            .map((element) => element.innerText.replace(/\s+/g, " ").trim()),
        selector,
      );
      expect(texts, selector).toEqual(matchers);
    });
  }

  /** Clicks the first visible link or button whose label or text is `name`. */
  async click(name: string, within = "body"): Promise<void> {
    const control = await this.page.waitForFunction(
      (name, within) =>
        [...document.querySelectorAll<HTMLElement>(`${within} :is(a, button, summary)`)].find(
          (it) => it.checkVisibility() && [it.ariaLabel, it.innerText.trim()].includes(name),
        ),
      { polling: 50 },
      name,
      within,
    );
    await (control as ElementHandle).click();
  }

  /** Clicks what leads to another page, which may look like this one, and waits for it. */
  async clickThrough(name: string, within?: string): Promise<void> {
    const timeOrigin = () => this.page.evaluate(() => performance.timeOrigin);
    const before = await timeOrigin();
    await this.click(name, within);
    await retry(async () => expect(await timeOrigin(), `a page after ${name}`).not.toBe(before));
    await this.hydrated();
  }

  async fill(entries: Entries): Promise<void> {
    for (const [name, value] of Object.entries(entries)) {
      const selector = `main [name="${name}"]:not([type=hidden])`;
      const control = (await this.page.waitForSelector(selector)) as ElementHandle<HTMLInputElement>;
      const now = await control.evaluate(({ tagName, checked, value }) => ({ tagName, checked, value }));
      if (typeof value === "boolean") {
        if (now.checked !== value) await control.click();
      } else if (now.tagName === "SELECT") {
        expect(await control.select(value), name).toEqual([value]);
      } else if (now.value !== value) {
        await control.click({ count: 3 });
        await this.page.keyboard.type(value);
      }
    }
  }

  /** As `audit` does, this leaves pictures in `test-results` when `AUDIT_SCREENSHOTS` is set. */
  async expectToFit(state: string): Promise<void> {
    for (const viewport of [PHONE, DESKTOP]) {
      await this.page.setViewport(viewport);
      const view = `${state}, ${viewport.width} px`;
      const widths = await this.page.evaluate(() => {
        const { scrollWidth, clientWidth } = document.documentElement;
        return { window: innerWidth, overflow: scrollWidth - clientWidth };
      });
      expect.soft(widths, view).toEqual({ window: viewport.width, overflow: 0 });
      if (process.env.AUDIT_SCREENSHOTS)
        await this.page.screenshot({ path: `${test.info().outputPath(view)}.png`, fullPage: true });
    }
  }

  private hydrated(): Promise<void> {
    return retry(async () => {
      expect(await this.page.evaluate(() => document.readyState)).toBe("complete");
      expect(await this.page.evaluate(isHydrated), "every island is hydrated").toBe(true);
    });
  }
}

/** Also gets past the errors of a page that is being replaced. */
function retry(check: () => Promise<void>): Promise<void> {
  return expect(check).toPass({ intervals: [50], timeout: 15_000 });
}
