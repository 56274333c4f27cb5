/// \brief A view of a value.
class APP_EXPORT View : public base::Counted {
 public:
  using Task = base::Task;

  /** \param deep whether to copy the children too */
  APP_INLINE View copy(Options const &options, bool deep = false);
};
