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
  async function openFilePage() {
    const tab = byId("tab-file");
    const page = new DOMParser().parseFromString(await (await fetch(tab.href)).text(), "text/html");
    for (const part of [".masthead", "main"]) document.querySelector(part).replaceWith(page.querySelector(part));
    document.title = page.title;
    htmx.process(byId("main"));
    history.pushState(null, "", tab.href);
    window.addEventListener("popstate", () => location.reload());
  }

  async function drop(file) {
    const chosen = new DataTransfer();
    chosen.items.add(file);
    if (!byId("upload")) await openFilePage();
    byId("file").files = chosen.files;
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
  document.addEventListener("click", ({ target }) => closeMenus(target.closest(".menu > summary")?.parentElement));
  document.addEventListener("keydown", event => {
    if (event.key !== "Escape") return;
    event.target.closest(".menu")?.querySelector("summary").focus();
    closeMenus();
  });
  document.addEventListener("htmx:afterSwap", countPicks);
  window.addEventListener("pageshow", countPicks);
})();
