// A measured log: on the workbench it fills the cycle's rows, and on the file page it goes along with the file.
"use strict";

(() => {
  const READINGS = "log-readings";
  const byId = id => document.getElementById(id);
  const complain = message => htmx.trigger(document.body, "trouble", { message });

  async function fillCycle(log) {
    const body = new FormData();
    body.append("cycle", log);
    try {
      const query = new URLSearchParams(new FormData(byId("design")));
      const response = await fetch(`/design/cycle?${query}`, { method: "POST", body });
      const answer = await response.json();
      if (!response.ok) return complain(answer.detail);
      sessionStorage.setItem(READINGS, answer.readings.join(" "));
      location.assign(answer.address);
    } catch {
      complain(byId("trouble").dataset.unreachable);
    }
  }

  function take(input) {
    if (input.form.id === "upload") {
      byId("log-fold").open = true;
      if (byId("file").files.length) htmx.trigger(input.form, "refresh");
    } else if (input.files.length) {
      fillCycle(input.files[0]);
      // Choosing the same log again, after it was mended, must count as a change.
      input.value = "";
    }
  }

  // These listen while the event descends, so that no other script takes the log for a design file or for typing.
  function onDrop(event) {
    const { files } = event.dataTransfer;
    const onLog = files.length === 1 && event.target.closest("#cycle, #log-fold");
    if (!onLog && files.length < 2) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.remove("dropping");
    if (!onLog) return complain(byId("trouble").dataset.several);
    byId("log").files = files;
    take(byId("log"));
  }

  document.addEventListener("drop", onDrop, true);
  document.addEventListener("input", event => event.target.id === "log" && event.stopPropagation(), true);
  document.addEventListener("change", ({ target }) => target.id === "log" && take(target));

  if (byId("cycle") && sessionStorage.getItem(READINGS)) {
    byId("log-note").textContent = sessionStorage.getItem(READINGS);
    sessionStorage.removeItem(READINGS);
  }
})();
