-- Works in the router template as a user would, by keys. It prints what it sees, and quits with an error if it waits in vain.

local function await(what, condition)
  local thread = coroutine.running()
  local deadline = vim.uv.now() + 120000
  while not condition() do
    assert(vim.uv.now() < deadline, "Waited in vain for " .. what .. ".\n" .. vim.fn.execute("messages"))
    vim.defer_fn(function()
      coroutine.resume(thread)
    end, 20)
    coroutine.yield()
  end
end

local function say(text)
  io.stdout:write(text .. "\n")
end

local function shows(text)
  return function()
    return vim.fn.search("\\V" .. text, "nw") > 0 and vim.fn.mode() == "n"
  end
end

local function work()
  vim.cmd.edit("src/main/java/app/ShopPage.java")
  await("the server", function()
    return vim.bo.omnifunc ~= ""
  end)

  vim.o.completeopt = "menuone"
  vim.api.nvim_input("/<lt>article<CR>o{tea.<C-x><C-o>")
  await("completions", function()
    return vim.fn.pumvisible() == 1
  end)
  say("completions: " .. table.concat(vim.tbl_map(function(item)
    return item.word
  end, vim.fn.complete_info().items), " "))

  vim.api.nvim_input("<C-y>} <lt>TeaPage tee={tea}/><Esc>")
  await("the typed text", shows("tee={tea}/>"))
  say("typed: " .. vim.trim(vim.fn.getline(".")))
  await("the mistyped prop", function()
    return #vim.diagnostic.get(0) == 1 and vim.diagnostic.get(0)[1].message:find("prop")
  end)
  local mistake = vim.diagnostic.get(0)[1]
  say("marked: " .. vim.fn.getline("."):sub(mistake.col + 1, mistake.end_col) .. " | " .. mistake.message:gsub("\n", " "))

  vim.api.nvim_win_set_cursor(0, { mistake.lnum + 1, mistake.col })
  vim.lsp.buf.code_action({ apply = true })
  await("the fix", function()
    return shows("<TeaPage tea={tea}/>")() and #vim.diagnostic.get(0) == 0
  end)

  vim.fn.search("tea\\.na\\zsme")
  await("the colours", function()
    return #(vim.lsp.semantic_tokens.get_at_pos() or {}) > 0
  end)
  say("coloured as: " .. vim.lsp.semantic_tokens.get_at_pos()[1].type)

  vim.api.nvim_input("grn")
  await("the question for a name", function()
    return vim.fn.mode() == "c"
  end)
  vim.api.nvim_input("<C-u>label<CR>")
  await("the rename", shows("{tea.label()}"))
  vim.cmd("wall")
end

coroutine.wrap(function()
  local passed, problem = pcall(work)
  say(passed and "done" or problem)
  vim.cmd(passed and "qall!" or "cquit!")
end)()
