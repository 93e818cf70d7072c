-- Nerode for Neovim 0.7 to 0.10, with no plug-ins. Copy this file to ~/.config/nvim/plugin/, and set
-- the jar's path here or in NERODE_JAR. For Neovim 0.11 and later, see docs/editors.md.
local jar = vim.env.NERODE_JAR or '/path/to/nerode.jar'

local client_id

vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
  pattern = { '*.dfa', '*.nfa' },
  callback = function(event)
    vim.bo[event.buf].filetype = 'dfa'
    vim.bo[event.buf].commentstring = '# %s'
    if not (client_id and vim.lsp.get_client_by_id(client_id)) then
      client_id = vim.lsp.start_client({
        name = 'nerode',
        cmd = { 'java', '-Xlog:disable', '-Xlog:all=warning:stderr', '-jar', jar, 'lsp' },
      })
    end
    if client_id then
      vim.lsp.buf_attach_client(event.buf, client_id)
    end
  end,
})
