// Starts `hoare lsp`, which does all the work.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

exports.activate = async () => {
  const settings = vscode.workspace.getConfiguration("hoare");
  const path = settings.get("path", "hoare");
  // On Windows the launcher is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "hoare",
    {
      command: shell ? `"${path}"` : path,
      args: ["lsp", ...settings.get("arguments", [])],
      options: { shell },
    },
    { documentSelector: [{ language: "hoare" }] },
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `\`${path} lsp\` did not start. Put hoare on the PATH, or set hoare.path.`,
    );
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
