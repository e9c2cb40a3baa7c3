(() => {
  const PAGE = 25;
  const MARKS = /[\u064B-\u0652\u0670]/g;
  const { rows: firstRows, given } = JSON.parse(element("doubts").textContent);
  let rows = firstRows;

  // Each word's readings. They outlast the page where the browser has storage.
  const key = `lexgen review ${location.pathname}`;
  const chosen = new Map();
  try {
    for (const [word, readings] of JSON.parse(localStorage.getItem(key) ?? "[]")) {
      if (!Object.hasOwn(given, word)) chosen.set(word, readings);
    }
  } catch { /* it starts empty */ }

  // A reading may restore a hamza, a ta marbuta or a ya, and change no other letter.
  const letters = text => text.replace(MARKS, "").replace(/[أإآٱ]/g, "ا").replace(/ة/g, "ه")
    .replace(/ى/g, "ي").replace(/[ؤئ]/g, "ء");
  const parted = text => text.normalize("NFC").replace(/[\u0640\u200B-\u200F]/g, "")
    .split(/[\s,;،؛|]+/).filter(Boolean);

  function faultOf(word, reading) {
    if (letters(reading) !== letters(word)) return "A reading has the word's own letters, with marks.";
    return reading.match(MARKS) ? "" : "Add the vowel marks.";
  }

  function make(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  }

  function tally() {
    const size = `${chosen.size.toLocaleString("en")} word${chosen.size === 1 ? "" : "s"}`;
    const earlier = Object.keys(given).length;
    element("reviewed").textContent = `${size} reviewed`
      + (earlier ? `, beside the ${earlier.toLocaleString("en")} that this build was given` : "");
    element("download").disabled = !chosen.size;
  }

  function itemOf([word, count, guess, others, sentence]) {
    const input = make("input", { className: "word", dir: "rtl", lang: "ar", spellcheck: false });
    input.setAttribute("aria-label", `The right reading of ${word}`);
    const fault = make("p", { className: "bad", role: "alert" });
    const buttons = [guess, ...parted(others)].map(reading => make("button", {
      type: "button", className: "word", lang: "ar", disabled: Boolean(faultOf(word, reading)),
      onclick() {
        const now = parted(input.value);
        const next = now.includes(reading) ? now.filter(own => own !== reading) : [...now, reading];
        input.value = next.join(" ");
        take();
      },
    }, reading));

    function press(readings) {
      for (const button of buttons) {
        button.setAttribute("aria-pressed", readings.includes(button.textContent));
      }
    }

    function take() {
      const readings = parted(input.value);
      fault.textContent = readings.map(reading => faultOf(word, reading)).find(Boolean) ?? "";
      if (readings.length && !fault.textContent) chosen.set(word, readings);
      else chosen.delete(word);
      press(readings);
      tally();
      try { localStorage.setItem(key, JSON.stringify([...chosen])); } catch { /* none, or full */ }
    }

    input.value = (chosen.get(word) ?? []).join(" ");
    input.addEventListener("input", take);
    press(chosen.get(word) ?? []);
    return make("li", {},
      make("div", { dir: "rtl" },
        make("b", { className: "word" }, word),
        make("small", { dir: "ltr" }, `× ${Number(count).toLocaleString("en")}`), ...buttons, input),
      make("p", { className: "note sentence", dir: "rtl" }, sentence), fault);
  }

  function showMore() {
    const list = element("guesses");
    list.append(...rows.slice(list.children.length, list.children.length + PAGE).map(itemOf));
    element("more-guesses").hidden = list.children.length >= rows.length;
  }

  element("download").addEventListener("click", () => {
    const all = new Map([...Object.entries(given), ...chosen]);
    const lines = [...all].map(([word, readings]) => [word, ...readings].join("\t"));
    const file = new Blob([["# lexgen corrections 1", ...lines, ""].join("\n")], { type: "text/plain" });
    make("a", { href: URL.createObjectURL(file), download: "corrections.txt" }).click();
  });
  element("all-guesses")?.addEventListener("change", async ({ target: { files: [file] } }) => {
    if (!file) return;
    const [header, ...rest] = rowsOf(await file.text());
    if (header[2] !== "guess") {
      element("reviewed").textContent = `${file.name} is not the review.tsv of a build.`;
      return;
    }
    rows = rest.filter(cells => cells.length > 4);
    element("guesses").replaceChildren();
    showMore();
    tally();
  });
  element("more-guesses").addEventListener("click", showMore);
  showMore();
  tally();
})();
