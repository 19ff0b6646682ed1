// Lets the page follow the typing. The server renders the whole page; this brings the one on screen in line
// with it, in place, so that the focus, the caret and whatever was typed meanwhile are never touched.
"use strict";

(() => {
  const trouble = document.getElementById("trouble");
  const unfolded = new WeakSet(document.querySelectorAll("details[open]"));
  let shownSearch = location.search;
  let typedIn = null;
  let lastRecorded = null;

  const alike = (old, fresh) => old.nodeName === fresh.nodeName && old.id === fresh.id;

  function update(old, fresh) {
    if (old.nodeType !== Node.ELEMENT_NODE) {
      if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
      return;
    }
    const chosen = old.nodeName === "SELECT" ? old.value : null;
    // The user folds and unfolds; the server only unfolds, once, what has come to need a look.
    if (fresh.open && !unfolded.has(old)) old.open = true;
    unfolded[fresh.open ? "add" : "delete"](old);
    for (const name of old.getAttributeNames()) {
      if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
    }
    for (const { name, value } of fresh.attributes) {
      if (name !== "open" && old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
    updateChildren(old, fresh);
    if (chosen !== null && [...old.options].some(option => option.value === chosen)) old.value = chosen;
  }

  function updateChildren(parent, freshParent) {
    let next = parent.firstChild;
    const dropUntil = stop => {
      while (next !== stop) {
        const gone = next;
        next = next.nextSibling;
        gone.remove();
      }
    };
    for (const fresh of [...freshParent.childNodes]) {
      let match = next;
      while (fresh.id && match && !alike(match, fresh)) match = match.nextSibling;
      if (match && alike(match, fresh)) {
        dropUntil(match);
        next = match.nextSibling;
        update(match, fresh);
      } else {
        parent.insertBefore(fresh, next);
      }
    }
    dropUntil(null);
  }

  // One step of history for each field that is edited, so that Back undoes a whole entry and not one key.
  function record(address) {
    if (new URL(address, location).search === location.search) return;
    history[typedIn === lastRecorded ? "replaceState" : "pushState"](null, "", address);
    lastRecorded = typedIn;
    shownSearch = location.search;
  }

  // A result that no longer belongs to the form must not stay in view.
  function showTrouble(message) {
    trouble.textContent = message;
    trouble.hidden = !message;
    document.body.classList.toggle("stale", Boolean(message));
  }

  htmx.defineExtension("in-place", {
    isInlineSwap: style => style === "in-place",
    handleSwap(style, target, fragment) {
      if (style !== "in-place") return false;
      const fresh = fragment.querySelector("#live");
      showTrouble(fresh ? "" : trouble.dataset.unreachable);
      if (fresh) {
        update(target, fresh);
        record(target.dataset.address);
      }
      return [];
    },
  });

  document.addEventListener("input", event => (typedIn = event.target.name));
  document.addEventListener("trouble", event => showTrouble(event.detail.message));
  document.addEventListener("htmx:sendError", () => showTrouble(trouble.dataset.unreachable));
  document.addEventListener("htmx:responseError", event => {
    const page = new DOMParser().parseFromString(event.detail.xhr.responseText, "text/html");
    showTrouble(page.getElementById("problem")?.textContent ?? trouble.dataset.unreachable);
  });
  window.addEventListener("popstate", () => location.search === shownSearch || location.reload());
})();
