"""Workbooks. Only this folder imports openpyxl, and it is itself imported only when a workbook comes."""
