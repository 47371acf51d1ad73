## <wording>
# routing:
#   title: Technologický postup
