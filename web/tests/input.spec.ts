import { expect, test } from "./app";

test("the run follows each key, and Back gives the earlier input", async ({ app, page }) => {
  await app.open("huffman?source=a:1,b:1&step=last");
  await app.source.click();
  await page.keyboard.press("End");
  await page.keyboard.type(", zebra:2");
  await expect(app.picture).toContainText("zebra");
  await expect.poll(() => app.key("source")).toBe("a:1,b:1, zebra:2");
  await expect(app.step).toHaveValue(String(await app.step.getAttribute("max")));
  await page.goBack();
  await expect(app.source).toHaveValue("a:1,b:1");
});

test("bad input keeps its text and the last good picture, and is pointed at", async ({ app }) => {
  await app.open("huffman?source=ant:1,bee:2");
  await app.source.fill("ant:1, bee:-2");
  await expect(app.alert).toContainText("negative");
  await expect(app.alert.locator("mark")).toHaveText("-2");
  await expect(app.source).toHaveValue("ant:1, bee:-2");
  await expect(app.picture).toContainText("bee");
  await app.source.fill("ant:1, wasp:2");
  await expect(app.alert).toHaveCount(0);
});

test("a pasted paragraph is counted, and round-trips", async ({ app, page }) => {
  const paragraph = "Café naïve, señor!\nThe teacher 👩‍🏫 waved 👍🏽 twice.";
  await app.open("huffman");
  await app.source.fill(paragraph);
  await app.button("Count it as a text").click();
  await expect(app.source).toHaveValue(paragraph);
  await page.reload();
  await app.button("More").click();
  await page.getByLabel("Message", { exact: true }).fill(paragraph);
  await expect(app.alert).toHaveCount(0);
  const { result } = await app.report();
  expect(result.decoded).toBe(paragraph);
  expect(Object.keys(result.code as object)).toEqual(expect.arrayContaining(["👩‍🏫", "é", " ", "\n"]));
});

test("a text too long for a link is kept there as its counts", async ({ app, page }) => {
  await app.open("huffman?text=ab");
  await app.source.fill("aab".repeat(30_000));
  await expect(page.locator(".notices")).toContainText("too long for a link");
  await expect.poll(() => app.key("source")).toBe("a:60000, b:30000");
});

test("a source is edited in a table", async ({ app, page }) => {
  await app.open("huffman?text=a+a");
  await app.button("Table").click();
  await expect(page.getByLabel("Symbol 2")).toHaveValue("␣");
  await page.getByLabel("Weight 2").fill("5");
  await app.button("Add a row").click();
  await page.getByLabel("Symbol 3").fill("<b>");
  await app.button("Remove row 1").click();
  await app.button("Close").click();
  await expect(app.source).toHaveValue('" ":5, "<b>":1');
  await expect(page.locator("td .chip").last()).toHaveText("<b>");
});

test("a spreadsheet's file is imported, and one that is not text is refused", async ({ app, page }) => {
  await app.open("huffman");
  await app.button("Table").click();
  const choose = (name: string, buffer: Buffer) =>
    page.getByLabel("Import a file").setInputFiles({ name, mimeType: "text/csv", buffer });
  await choose("book.xlsx", Buffer.from("PK\x03\x04", "latin1"));
  await expect(app.alert).toContainText("workbook");
  await choose("table.csv", Buffer.from("Zeichen;Anteil\r\né;0,5\r\nb;0,25\r\nc;0,25\r\n", "latin1"));
  await expect(page.getByLabel("Symbol 1")).toHaveValue("é");
  await expect(page.getByRole("dialog")).toContainText("read as Windows-1252");
  await app.button("Close").click();
  expect((await app.report()).result.lengths).toEqual({ é: 1, b: 2, c: 2 });
});

test("a file dropped on the field is read", async ({ app, page }) => {
  await app.open("huffman");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["left\t3\nright\t1\n"], "table.tsv"));
    return transfer;
  });
  await app.source.dispatchEvent("drop", { dataTransfer });
  await expect(app.picture).toContainText("right");
});

test("a point dragged along the interval decodes as it goes, and so does one moved by key", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("arithmetic?source=a:1/4,b:3/4&message=aba&step=last");
  const point = app.picture.getByRole("slider").first();
  const start = await app.caption.innerText();
  await point.hover();
  await page.mouse.down();
  await page.mouse.move(1010, 300, { steps: 4 });
  await page.mouse.up();
  await expect(app.caption).not.toHaveText(start);
  await expect(app.caption).toContainText("bbb");
  await point.press("Home");
  await expect(app.caption).toContainText("aaa");
  const knob = await point.boundingBox();
  await page.mouse.click(Number(knob?.x) + 300, Number(knob?.y));
  await expect(app.caption, "a press on the track").toContainText("bab");
});

test("a pasted table says how it was read, and its column and rows can be chosen", async ({ app, page }) => {
  await app.open("huffman");
  await app.source.fill("Letter\tCount\tLast year\na\t5\t1\nb\t2\t1\nc\t1\t6\nTotal\t8\t8");
  await app.button("Read as 3 rows: a:5, b:2, c:1").click();
  await page.getByLabel("Weights from").selectOption("Last year");
  await expect(page.getByLabel("Weight 3")).toHaveValue("6");
  await app.button("Remove row 1").click();
  await app.button("Put back Total 8").click();
  await expect(app.button("Put back a 1")).toBeVisible();
  await app.button("Close").click();
  await expect(app.source).toHaveValue('b:1, c:6, "Total":8');
});

test("one press mends a refusal, and Back undoes it", async ({ app, page }) => {
  await app.open("codes");
  const code = page.getByRole("textbox", { name: "Code", exact: true });
  await code.fill("0,01\n10,11");
  await app.button(/^Read as a list of codewords/).click();
  await expect(app.alert).toHaveCount(0);
  await expect(code).toHaveValue("0; 01; 10; 11");
  await expect(code).toBeFocused();
  await page.goBack();
  await expect(code).toHaveValue("0,01\n10,11");
});

test("a blank weight keeps its row, which the table editor marks and explains", async ({ app, page }) => {
  await app.open("huffman?source=a:1,b:2,c:3");
  await app.button("Table").click();
  await page.getByLabel("Weight 2").fill("");
  await expect(page.getByLabel("Weight 2")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("“b” has no weight");
  await app.button("Close").click();
  await app.button("Table").click();
  await expect(page.getByLabel("Weight 2")).toBeFocused();
  await page.keyboard.type("1 1/2");
  await expect(app.alert).toHaveCount(0);
  await expect.poll(() => app.key("source")).toBe('a:1, b:"1 1/2", c:3');
});

test("the table editor gives a bare code the source's names", async ({ app, page }) => {
  await app.open("optimal?source=x:2,y:1,z:1&code=0,10,11");
  await app.button("Table").last().click();
  await page.getByLabel("Codeword 3").fill("110");
  await expect.poll(() => app.key("code")).toBe("x:0, y:10, z:110");
});

test("a refusal is not hidden behind the More panel", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 553 });
  await app.open("huffman?source=a:1,b:1");
  await app.button("More").click();
  await page.getByLabel("Digits to decode").pressSequentially("0121");
  await expect(page.getByLabel("Digits to decode")).toHaveValue("0121");
  await expect(app.alert).toContainText("not a digit");
  await expect(app.alert).toBeInViewport({ ratio: 0.9 });
  await app.button("Use radix 3").click();
  await expect(app.alert).toHaveCount(0);
});

test("a message of other symbols can be counted, and an example's number does not outlast it", async ({ app, page }) => {
  await app.open("arithmetic?source=a:0.5,+b:0.3,+c:0.2&decode=0.372&length=4");
  await page.getByLabel("Message", { exact: true }).fill("BILL GATES");
  await expect(app.alert).not.toContainText("did you mean");
  await app.button(/^Count it as a text/).click();
  expect((await app.report()).result.decoded).toBe("BILL GATES");
});

test("a Markov row starts as the source, and takes only its symbols", async ({ app, page }) => {
  await app.open("arithmetic?source=x:1,y:3&model=markov");
  await app.button("More").click();
  await expect(page.getByLabel("After x")).toHaveAttribute("placeholder", "x:1,y:3");
  await page.locator(".menu-panel").getByRole("button", { name: "Table" }).first().click();
  await expect(page.getByLabel("Weight 2")).toHaveValue("3");
  await expect(app.button("Add a row")).toHaveCount(0);
  await app.button("Remove row 1").click();
  await app.button("Add a row").click();
  await expect.poll(() => app.key("after.x")).toBe("y:3, x:1");
  await expect(app.alert).toHaveCount(0);
});

test("what is typed outlasts a change between weights and text, where Enter starts a line", async ({ app, page }) => {
  const reading = page.getByLabel("Type weights, or a text to count");
  await app.open("huffman");
  await app.source.fill("αβγ αβ");
  await expect(app.button("Count it as a text")).toBeVisible();
  await reading.selectOption("Text");
  await app.source.press("End");
  await page.keyboard.press("Enter");
  await page.keyboard.type("a");
  await expect(app.source).toHaveValue("αβγ αβ\na");
  await reading.selectOption("Weights");
  await expect(app.source).toHaveValue(/^α:2, β:2/);
  await reading.selectOption("Text");
  await expect(app.source).toHaveValue("αβγ αβ\na");
});
