// The few things that forms cannot do by themselves: dropped files, menus, and the count of ticked candidates.
"use strict";

(() => {
  const byId = id => document.getElementById(id);

  function sendFile() {
    const form = byId("upload");
    const [file] = byId("file").files;
    if (file && file.size > Number(form.dataset.mostBytes)) {
      htmx.trigger(document.body, "trouble", { message: `${file.name}: ${form.dataset.tooLarge}` });
    } else if (file) {
      htmx.trigger(form, "refresh");
    }
  }

  // A file cannot be handed on to another page, so the file page is fetched into this one.
  async function openFilePage(address) {
    const page = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
    for (const part of [".masthead", "main"]) document.querySelector(part).replaceWith(page.querySelector(part));
    document.title = page.title;
    document.documentElement.lang = page.documentElement.lang;
    htmx.process(byId("main"));
    history.pushState(null, "", address);
    window.addEventListener("popstate", () => location.reload());
  }

  function choose(file) {
    const chosen = new DataTransfer();
    chosen.items.add(file);
    byId("file").files = chosen.files;
    sendFile();
  }

  async function drop(file) {
    if (!byId("upload")) await openFilePage(byId("tab-file").href);
    choose(file);
  }

  // Another language or system of units keeps the file and its options.
  async function switchFilePage(address) {
    const before = [...byId("upload").elements].filter(field => field.id && field.matches("input"));
    await openFilePage(address);
    for (const field of before) {
      const kept = { file: "files", radio: "checked" }[field.type] ?? "value";
      byId(field.id)[kept] = field[kept];
    }
    sendFile();
  }

  function countPicks() {
    const form = byId("compare");
    if (!form) return;
    const boxes = [...form.querySelectorAll("[name=pick]")];
    const ticked = boxes.filter(box => box.checked).length;
    byId("compare-picked").disabled = ticked < 2;
    boxes.forEach(box => (box.disabled = !box.checked && ticked >= Number(form.dataset.most)));
  }

  function closeMenus(except) {
    for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu === except;
  }

  const carriesFiles = event => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", event => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", event => event.relatedTarget || document.body.classList.remove("dropping"));
  document.addEventListener("drop", event => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    drop(event.dataTransfer.files[0]);
  });

  document.addEventListener("change", ({ target }) => {
    if (target.form?.id === "upload" && ["file", "mode"].includes(target.name)) sendFile();
    if (target.name === "pick") countPicks();
  });
  document.addEventListener("submit", event => {
    if (event.submitter?.id !== "enter") return;
    event.preventDefault();
    htmx.trigger(event.target, "refresh");
  });
  let setAside = null;
  document.addEventListener("click", event => {
    const { target } = event;
    closeMenus(target.closest(".menu > summary")?.parentElement);
    if (target.matches(".switches a") && byId("file")?.files.length) {
      event.preventDefault();
      switchFilePage(target.href);
    } else if (target.id === "file") {
      // Choosing the same file again, after it was edited, must count as a change.
      [setAside] = target.files;
      target.value = "";
    }
  });
  document.addEventListener("cancel", ({ target }) => target.id === "file" && setAside && choose(setAside));
  document.addEventListener("keydown", event => {
    if (event.key !== "Escape") return;
    event.target.closest(".menu")?.querySelector("summary").focus();
    closeMenus();
  });
  document.addEventListener("htmx:afterSwap", countPicks);
  window.addEventListener("pageshow", countPicks);
})();
