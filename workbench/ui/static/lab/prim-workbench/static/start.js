// A JupyterLab extension, which `workbench lab` alone loads. It runs the cell that shows a notebook's panel when the
// notebook is opened and after its kernel restarts, and gives it the screen.
// It needs no build: JupyterLab asks only for `init` and `get`.
(() => {
  const WIDGET = "application/vnd.jupyter.widget-view+json";
  // Opening a notebook must not run whatever it holds, so only these lines qualify.
  const PANEL = /^(?:(?:from workbench import ui|import workbench as wb|import pandas as pd|ws = wb\.Workspace\.open\(\))\n+)+(?:ui\.\w+\((?:ws)?\)|(\w+) = ui\.\w+\((?:ws)?\)\n+\1)$/;

  // A panel's cell needs no prompt or toolbar, and each paragraph of a notebook runs in the direction of its language.
  const STYLE = `
    .jp-Cell:has(.prim-host) :is(.jp-OutputArea-prompt, .jp-OutputArea-promptOverlay, .jp-cell-toolbar) { display: none; }
    .jp-Cell:has(.prim-host) .jp-OutputCollapser { visibility: hidden; }
    .jp-RenderedMarkdown :is(p, li, h1, h2, h3, h4) { unicode-bidi: plaintext; text-align: start; }`;

  // Scrolls the title, the folded code and any line of progress out of the way, as soon as the panel has been drawn.
  function giveScreen(cell) {
    const drawn = new ResizeObserver(() => {
      const panel = cell.node.querySelector(".prim-host:has(> .prim > .language)");
      if (!panel) return;
      drawn.disconnect();
      const page = cell.node.closest(".jp-WindowedPanel-outer");
      page.scrollTop += panel.getBoundingClientRect().top - page.getBoundingClientRect().top - 5;
    });
    drawn.observe(cell.node);
  }

  async function showPanel(notebook) {
    const { sessionContext, content } = notebook;
    const cell = content.widgets.find(({ model }) => model.type === "code" && PANEL.test(model.sharedModel.source.trim()));
    const kernel = sessionContext.session?.kernel;
    if (!cell || !kernel) return;
    giveScreen(cell);
    await kernel.info;
    // After a reload the kernel still has the panel, and a second one would read the whole lexicon again.
    const key = `prim-panel ${notebook.context.path}`;
    const shown = JSON.parse(sessionStorage.getItem(key));
    const { comms } = (await kernel.requestCommInfo({ target_name: "jupyter.widget" })).content;
    if (shown?.data[WIDGET].model_id in (comms ?? {})) {
      cell.model.trusted = true;
      if (!cell.model.outputs.toJSON().some(({ data }) => data?.[WIDGET]?.model_id in comms)) cell.model.outputs.fromJSON([shown]);
    } else {
      await cell.constructor.execute(cell, sessionContext);
    }
    const remember = () => {
      const output = cell.model.outputs.toJSON().find(({ data }) => data?.[WIDGET]);
      if (output) sessionStorage.setItem(key, JSON.stringify(output));
    };
    remember();
    cell.model.outputs.changed.connect(remember);
  }

  async function follow(notebook) {
    const { sessionContext } = notebook;
    await Promise.all([notebook.context.ready, sessionContext.ready]);
    let restarting = false;
    sessionContext.statusChanged.connect((_, status) => {
      if (status.endsWith("restarting")) restarting = true;
      else if (restarting && status === "idle") {
        restarting = false;
        showPanel(notebook);
      }
    });
    sessionContext.kernelChanged.connect(() => showPanel(notebook));
    await showPanel(notebook);
  }

  function activate(app) {
    const followed = new WeakSet();
    const look = () => {
      const notebook = app.shell.currentWidget;
      if (!notebook?.content?.widgets || !notebook.context?.path.startsWith("notebooks/") || followed.has(notebook)) return;
      followed.add(notebook);
      follow(notebook);
    };
    document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
    app.restored.then(() => {
      // The sidebar is closed once. If the user opens it again, JupyterLab remembers that.
      if (!localStorage.getItem("prim-started")) app.shell.collapseLeft();
      localStorage.setItem("prim-started", "yes");
      app.shell.currentChanged.connect(look);
      look();
    });
  }

  const extension = { __esModule: true, default: { id: "prim-workbench:start", autoStart: true, activate } };
  (window._JUPYTERLAB ??= {})["prim-workbench"] = { init() {}, get: async () => () => extension };
})();
