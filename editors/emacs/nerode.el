;;; nerode.el --- Finite automata in .dfa and .nfa files, through Eglot  -*- lexical-binding: t -*-

(defvar nerode-jar (or (getenv "NERODE_JAR") "/path/to/nerode.jar")
  "The jar that holds the language server.")

(define-derived-mode dfa-mode prog-mode "DFA"
  "Major mode for finite automata."
  (setq-local comment-start "# ")
  (modify-syntax-entry ?# "<")
  (modify-syntax-entry ?\n ">"))

(add-to-list 'auto-mode-alist '("\\.[dn]fa\\'" . dfa-mode))
(add-hook 'dfa-mode-hook #'eglot-ensure)

(defvar eglot-server-programs)
(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs
               `(dfa-mode "java" "-Xlog:disable" "-Xlog:all=warning:stderr"
                          "-jar" ,nerode-jar "lsp")))

(provide 'nerode)
;;; nerode.el ends here
