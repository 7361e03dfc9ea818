-- Runs jyew's language server for Java files, beside any other. It needs Neovim 0.11 or later.
if not vim.lsp.config then
  return vim.notify("jyew's language server needs Neovim 0.11 or later.", vim.log.levels.WARN)
end

-- Each Java server would do the rename in turn, and only jyew's changes the templates. So it is asked first, and alone.
local function rename(client)
  client:request("textDocument/prepareRename", vim.lsp.util.make_position_params(0, "utf-16"), function(problem, range)
    if problem then
      return vim.notify(problem.message, vim.log.levels.WARN)
    end
    local isAlone = #vim.lsp.get_clients({ bufnr = 0, method = "textDocument/rename" }) == 1
    vim.lsp.buf.rename(nil, {
      filter = function(other)
        return (other.id == client.id) == (range ~= nil or isAlone)
      end,
    })
  end)
end

vim.lsp.config("jyew", {
  cmd = { "jyew", "lsp" },
  filetypes = { "java" },
  on_attach = function(client, buffer)
    vim.api.nvim_buf_create_user_command(buffer, "JyewRename", function()
      rename(client)
    end, { desc = "Rename in Java and in jyew's templates" })
    -- Only where the key still has Neovim's own meaning.
    if vim.fn.maparg("grn", "n", false, true).desc == "vim.lsp.buf.rename()" then
      vim.keymap.set("n", "grn", "<Cmd>JyewRename<CR>", { buffer = buffer })
    end
  end,
})
vim.lsp.enable("jyew")

for kind, group in pairs({ tag = "@tag", attribute = "@tag.attribute", punctuation = "@tag.delimiter" }) do
  vim.api.nvim_set_hl(0, "@lsp.type." .. kind .. ".java", { link = group, default = true })
end
