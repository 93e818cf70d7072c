-- Run by ./test. It edits the example's buffer and never writes it.
local TIMEOUT_MS = 60000

local function wait_for(what, condition)
  assert(vim.wait(TIMEOUT_MS, condition, 50), 'timed out waiting for ' .. what)
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), '\n')
end

local function diagnostic()
  vim.cmd('edit examples/ends-in-abb.dfa')
  wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)
  assert(#found == 1, vim.inspect(found))
  assert(found[1].severity == vim.diagnostic.severity.WARN, vim.inspect(found))
  assert(found[1].message:find('A and C are equivalent', 1, true), found[1].message)
  assert(vim.fn.getline(found[1].lnum + 1) == 'C a -> B', vim.inspect(found))
end

local function hover()
  vim.fn.search('^A a')
  vim.lsp.buf.hover()
  wait_for('the hover window', function() return #vim.api.nvim_list_wins() == 2 end)
  local window = vim.api.nvim_list_wins()[2]
  local shown = text_of(vim.api.nvim_win_get_buf(window))
  assert(shown:find('Equivalent to') and shown:find('"bb"'), shown)
  vim.api.nvim_win_close(window, true)
end

local function merge()
  -- Stands in for the user at the menu of code actions.
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find('Merge equivalent states', 1, true) then
        return choose(item)
      end
    end
  end
  vim.fn.search('^C a')
  vim.lsp.buf.code_action()
  wait_for('the edit', function() return vim.bo.modified end)
  local text = text_of(0)
  assert(text:find('A b -> A', 1, true) and not text:find('\nC ') and not text:find('-> C'), text)
  assert(text:find('# Strings over', 1, true), text)
  wait_for('the warning to go', function() return #vim.diagnostic.get(0) == 0 end)
end

local function nfa_file()
  vim.cmd('new unsaved.nfa')
  assert(vim.bo.filetype == 'dfa', vim.bo.filetype)
  vim.api.nvim_buf_set_lines(0, 0, -1, false, { 'p a -> q' })
  wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
end

local steps = {
  { 'a diagnostic', diagnostic },
  { 'a hover', hover },
  { 'the merge', merge },
  { 'an .nfa file', nfa_file },
}
for _, step in ipairs(steps) do
  local passed, failure = pcall(step[2])
  io.stdout:write(passed and 'ok ' or 'FAILED ', step[1], passed and '' or ': ' .. tostring(failure), '\n')
  if not passed then
    vim.cmd('cquit')
  end
end
io.stdout:write(('neovim: %d passed, 0 failed\n'):format(#steps))
vim.cmd('qall!')
