-- Breaks a triple without saving, and then repairs its proof with the quick fix. It prints what Neovim shows.
local function show(code)
  local mark
  vim.wait(60000, function()
    mark = vim.tbl_filter(function(one)
      return (one.code or one.user_data.lsp.code) == code
    end, vim.diagnostic.get(0))[1]
    return mark ~= nil
  end)
  local line = vim.fn.getline(mark.lnum + 1)
  io.write(code, " at ", line:sub(mark.col + 1, mark.end_col), "\n")
end

local function session()
  show("invariant.inferred")
  local start = { line = 0, character = 0 }
  local answers = vim.lsp.buf_request_sync(0, "textDocument/codeAction", {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    range = { start = start, ["end"] = start },
    context = { diagnostics = {} },
  }, 60000)
  vim.lsp.util.apply_workspace_edit(select(2, next(answers)).result[1].edit, "utf-16")
  io.write(vim.fn.getline(2), "\n")
  vim.fn.setline(3, "{ /* 😀 */ i > n }")
  show("postcondition.violated")
end

local ok, failure = pcall(session)
io.write(ok and "" or failure)
vim.cmd("qall!")
