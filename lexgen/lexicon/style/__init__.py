"""The entries of a spoken style, each as likely as the style and the text make it."""
