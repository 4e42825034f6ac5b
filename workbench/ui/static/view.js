// Shows the HTML that a View draws, and reports the user's acts to it, one batch at a time.

const CHUNK = 1 << 20; // bytes of an upload in one message
const PAUSE = 250; // milliseconds without typing before a box of text is sent
const PATIENCE = 2000; // milliseconds without an answer before the panel says so

// JupyterLab leaves alone the keys pressed on a control that has this attribute. It would delete a cell for "d d".
const OWN_KEYS = "data-lm-suppress-shortcuts";

// Attributes that are set in the browser, and that a new drawing must not take away.
const isLocal = (node, name) => name === OWN_KEYS || name === "open" || (name === "style" && node.nodeName === "TEXTAREA");

const signature = (node) =>
  node.nodeType === Node.ELEMENT_NODE
    ? `${node.nodeName} ${node.dataset.key ?? node.getAttribute("name") ?? node.classList[0]}`
    : node.nodeName;

// Makes `old` like `fresh` in place, so that focus, caret and scrolling survive. Controls named in `held` are ahead
// of the kernel and keep their values.
function morph(old, fresh, held) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  const kept = { value: old.value, checked: old.checked };
  const wanted = held.has(old.name) ? kept : { value: fresh.value, checked: fresh.checked };
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && !isLocal(old, name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  if (old.nodeName !== "TEXTAREA") morphChildren(old, fresh, held);
  if (old.type === "radio" || old.type === "checkbox") old.checked = wanted.checked;
  else if (old.matches("[type=text], textarea, select") && old.value !== wanted.value) old.value = wanted.value;
}

function morphChildren(old, fresh, held) {
  const spare = new Map();
  for (const node of old.childNodes) {
    const key = signature(node);
    spare.has(key) ? spare.get(key).push(node) : spare.set(key, [node]);
  }
  const pairs = [...fresh.childNodes].map((node) => [spare.get(signature(node))?.shift(), node]);
  for (const nodes of spare.values()) nodes.forEach((node) => node.remove());
  let place = old.firstChild;
  for (const [match, node] of pairs) {
    if (match && match === place) place = place.nextSibling;
    else old.insertBefore(match ?? node, place);
    if (match) morph(match, node, held);
  }
}

// Scrolls each list, but not the page, to its chosen option.
function revealChoices(root) {
  for (const input of root.querySelectorAll(".options :checked")) {
    const list = input.closest(".options");
    if (list.revealed === input.parentNode.textContent) continue;
    list.revealed = input.parentNode.textContent;
    const [outer, inner] = [list, input.parentNode].map((node) => node.getBoundingClientRect());
    if (inner.top < outer.top || inner.bottom > outer.bottom) list.scrollTop += inner.top - outer.top - inner.height;
  }
}

function bringIntoSight(control) {
  const top = control?.getBoundingClientRect().top / window.innerHeight;
  if (top < 0.1 || top > 0.88) control.scrollIntoView({ block: "center" });
}

function insert(field, text) {
  field.focus();
  field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

// The newer clipboard API is refused on a page that is not served from this computer or over HTTPS.
function copy({ dataset }, status) {
  const fill = (event) => {
    event.clipboardData.setData("text/plain", dataset.copy);
    if (dataset.copyHtml) event.clipboardData.setData("text/html", dataset.copyHtml);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.addEventListener("copy", fill, true);
  if (document.execCommand("copy")) status.textContent = dataset.done;
  window.removeEventListener("copy", fill, true);
}

function showNotice(box, kind, { notices, language }) {
  if (box.dataset.kind === kind && box.lang === language) return;
  box.dataset.kind = kind;
  Object.assign(box, { lang: language, dir: "auto" });
  const reload = Object.assign(document.createElement("button"), { textContent: notices.reload, onclick: () => location.reload() });
  box.replaceChildren(...(kind ? [notices[kind]] : []), ...(kind === "dead" || kind === "away" ? [reload] : []));
}

// A restart takes the panel and its style sheet out of the page. This stays, until a panel is back.
function leaveWord({ notices, language }) {
  document.querySelector(".prim-gone")?.remove();
  const box = Object.assign(document.createElement("div"), { className: "prim-gone", lang: language, dir: "auto" });
  box.setAttribute("role", "alert");
  box.style.cssText = `position: fixed; z-index: 100; left: 50%; top: 40%; translate: -50%; max-width: 34em; padding: 14px 18px;
    font: 15px/1.6 "PRIM Sans", sans-serif; color: #5c3b00; background: #fff6e0; border: 1px solid; border-radius: 10px`;
  const close = Object.assign(document.createElement("button"), { textContent: notices.close, onclick: () => box.remove() });
  box.append(notices.restarted, " ", close);
  document.body.append(box);
}

function render({ model, el }) {
  document.querySelector(".prim-gone")?.remove();
  // A form keeps radio buttons apart from those of other panels.
  const root = document.createElement("form");
  const status = document.createElement("div");
  root.className = "prim-host prim-waiting"; // until it is drawn in the wanted language
  status.className = "prim-status";
  status.setAttribute("role", "status");
  const notice = document.createElement("div");
  notice.className = "prim-kernel";
  notice.setAttribute("role", "alert");
  el.append(status, notice, root);

  const client = Math.random().toString(36).slice(2);
  let queue = [];
  let sent = null;
  let batches = 0;
  let timer = 0;
  let heard = Date.now();
  let stopped = false;
  let restarted = false; // in a notebook, whose cell can show the panel again
  let entering = false;
  const ahead = [];

  const named = (name) => root.querySelector(`[name="${CSS.escape(name)}"]:is(:checked, :not([type=radio]))`);
  const unanswered = () => [...(sent?.events ?? []), ...queue];

  // Text that the kernel has not answered waits in the browser, for the panel that replaces this one.
  const unsentKey = `prim-unsent ${location.pathname} ${model.get("frame").panel}`;
  const unsent = JSON.parse(sessionStorage.getItem(unsentKey)) ?? [];
  function keepUnsent() {
    const typed = unanswered().filter((event) => event.typed && "value" in event);
    try {
      sessionStorage.setItem(unsentKey, JSON.stringify(typed.map(({ name, value }) => [name, value])));
    } catch {
      sessionStorage.removeItem(unsentKey); // too long for the browser's store
    }
  }
  function typeUnsent() {
    for (const [name, value] of unsent) {
      if (!named(name)?.dataset.input) continue;
      named(name).value = value;
      named(name).dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  // A restarted kernel no longer has this panel, so that state is final.
  const kernel = model.widget_manager?.kernel;
  function watch() {
    stopped ||= Boolean(kernel?.isDisposed) || /dead|restarting|terminating/.test(kernel?.status);
    restarted ||= /restarting/.test(kernel?.status) && !document.querySelector(".prim-page");
    const away = kernel && kernel.connectionStatus !== "connected";
    if (!sent && !away && kernel?.status !== "busy") heard = Date.now();
    const late = Date.now() - heard > PATIENCE;
    const state = restarted ? "restarted" : stopped ? "dead" : !late ? "" : away ? "away" : status.textContent ? "" : "busy";
    showNotice(notice, root.textContent ? state : "", model.get("frame"));
    root.inert = stopped;
  }

  function askLanguage() {
    if (model.get("frame").language === wantedLanguage()) return;
    el.setAttribute("aria-busy", "true");
    model.send({ language: wantedLanguage() });
  }

  function flush() {
    clearTimeout(timer);
    if (sent) return;
    sent = { batch: `${client}-${++batches}`, events: queue };
    queue = [];
    el.setAttribute("aria-busy", "true");
    model.send(sent);
  }

  function report(event, delay = 0) {
    const last = queue.at(-1);
    if (event.typed && last?.typed && last.name === event.name) queue.pop();
    queue.push(event);
    keepUnsent();
    el.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    delay ? (timer = setTimeout(() => queue.length && flush(), delay)) : flush();
  }

  function draw() {
    const frame = model.get("frame");
    if (frame.answers === sent?.batch) {
      sent = null;
      heard = Date.now();
      keepUnsent();
    }
    const held = new Set(unanswered().map((event) => event.name).filter(Boolean));
    const template = document.createElement("template");
    template.innerHTML = frame.html ?? "";
    const active = root.contains(document.activeElement) ? document.activeElement : null;
    morphChildren(root, template.content, held);
    if (frame.focus) {
      named(frame.focus)?.focus({ preventScroll: true });
      bringIntoSight(named(frame.focus));
    } else if (active?.name && (active !== document.activeElement || (active.type === "radio" && !active.checked))) {
      named(active.name)?.focus({ preventScroll: true });
    }
    revealChoices(root);
    if (!sent && queue.length) flush();
    if (!sent) typeAhead();
    status.dir = root.firstElementChild?.dir ?? "";
    if (frame.language === wantedLanguage()) root.classList.remove("prim-waiting");
    if (!sent && !root.matches(".prim-waiting")) {
      el.setAttribute("aria-busy", "false");
      status.textContent = "";
    }
  }

  // Enter may move the keyboard or clear the form. What is typed before the kernel has done so waits here.
  function enter(field) {
    entering = true;
    report({ id: +field.dataset.enter });
  }
  function typeAhead() {
    entering = false;
    const field = document.activeElement;
    while (ahead.length && !entering && root.contains(field) && field.matches("input[data-input]")) {
      const key = ahead.shift();
      if (key !== "\n") insert(field, key);
      else if (field.dataset.enter) enter(field);
    }
    // Keys wait for the answer to a question, but for nothing else.
    if (!entering && !field.matches("[data-asks]")) ahead.length = 0;
  }
  root.addEventListener("beforeinput", (event) => {
    if (!entering || !event.cancelable) return;
    event.preventDefault();
    if (event.data) ahead.push(event.data);
    else if (event.inputType === "deleteContentBackward" && ahead.at(-1) !== "\n") ahead.pop();
  });

  function receive(content, buffers) {
    if (content.idle) model.send({ idle: true }); // the panel has more spare work
    if ("progress" in content) status.textContent = content.progress;
    if (content.font && !document.primFont) {
      document.primFont = true;
      content.font.forEach(([family, weight], n) => document.fonts.add(new FontFace(family, buffers[n], { weight })));
    }
  }

  root.addEventListener("focusin", ({ target }) => target.setAttribute(OWN_KEYS, "true"));
  root.addEventListener("submit", (event) => event.preventDefault());
  root.addEventListener("mousedown", (event) => event.target.dataset.insert && event.preventDefault());
  root.addEventListener("click", ({ target }) => {
    if (target.dataset.insert) return insert(target.closest(".field").querySelector("[data-input]"), target.dataset.insert);
    if (target.closest("[data-copy]")) return copy(target.closest("[data-copy]"), status);
    if (target.dataset.language) return chooseLanguage(target.dataset.language);
    const control = target.closest("[data-click]");
    if (control && !control.disabled) report({ id: +control.dataset.click });
  });
  root.addEventListener("input", ({ target }) => {
    if (!target.dataset.input) return;
    const { value, name } = target;
    const content = value.length > model.get("frame").paste ? { characters: value.length } : { value };
    report({ id: +target.dataset.input, name, typed: true, ...content }, target.nodeName === "TEXTAREA" ? PAUSE : 0);
  });
  root.addEventListener("change", async ({ target }) => {
    if (target.dataset.change) {
      const content = { radio: {}, checkbox: { value: target.checked } }[target.type] ?? { value: target.value };
      report({ id: +target.dataset.change, name: target.name, ...content });
    } else if (target.dataset.upload && target.files.length) {
      const [file] = target.files;
      el.setAttribute("aria-busy", "true");
      for (let offset = 0; offset < file.size && file.size <= +target.dataset.limit; offset += CHUNK) {
        model.send({ offset }, undefined, [await file.slice(offset, offset + CHUNK).arrayBuffer()]);
      }
      report({ id: +target.dataset.upload, file: file.name, size: file.size });
      target.value = "";
    }
  });
  // A button that is disabled is brought into sight, since the reason stands beside it.
  const press = (button) => (button?.disabled ? bringIntoSight(button) : button?.click());
  root.addEventListener("keydown", (event) => {
    const { target, key } = event;
    const digit = event.altKey && !event.ctrlKey && /^Digit([1-8])$/.exec(event.code);
    const mark = digit && target.closest(".field")?.querySelectorAll("[data-insert]")[digit[1] - 1];
    if (mark) mark.click();
    else if (key === "Enter" && (event.ctrlKey || event.metaKey)) press(root.querySelector("button.primary"));
    else if (key === "Enter" && target.dataset.enter && target.nodeName === "INPUT") entering ? ahead.push("\n") : enter(target);
    else if ((key === "Enter" || key === " ") && target.dataset.click && target.nodeName !== "BUTTON") target.click();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });

  model.on("change:frame", draw);
  model.on("msg:custom", receive);
  window.addEventListener("focus", flush); // files may have been edited in another program
  kernel?.statusChanged.connect(watch);
  const watching = setInterval(watch, 500);
  for (const kind of [LANGUAGE, "focus"]) window.addEventListener(kind, askLanguage);
  draw();
  askLanguage();
  typeUnsent();
  if (!document.primFont) model.send({ font: true });
  flush(); // so that the panel can do the work that it left until after its first drawing
  // The panel is not in the page yet. It takes the keyboard once it is, unless the user is typing elsewhere.
  const arrival = new IntersectionObserver(([{ isIntersecting }]) => {
    if (!isIntersecting) return;
    arrival.disconnect();
    if (!document.activeElement.matches("input, textarea, [contenteditable=true]")) {
      root.querySelector("[data-first]")?.focus({ preventScroll: true });
    }
  });
  arrival.observe(root);
  return () => {
    clearInterval(watching);
    if (restarted && root.textContent) leaveWord(model.get("frame"));
    kernel?.statusChanged.disconnect(watch);
    model.off("change:frame", draw);
    model.off("msg:custom", receive);
    window.removeEventListener("focus", flush);
    for (const kind of [LANGUAGE, "focus"]) window.removeEventListener(kind, askLanguage);
  };
}

export default { render };
